package andal.ingest.header;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks the start and the end among a header's dates and times. The stop's own come first, then the order's, and a target
 * only where there is nothing else.
 *
 * @param orderDate the day the order was raised or is due, where that is not the start
 */
record TimeColumns(List<Integer> start, List<Integer> end, List<Integer> orderDate) {
    static TimeColumns of(NamedColumns named, boolean hasDowntime) {
        List<Integer> dates = named.all("date");
        List<Integer> times = named.all("time");
        List<Integer> parts = dateParts(named, 0);
        List<Integer> start = start(named, parts);
        List<Integer> end = end(named, parts.isEmpty() ? parts : dateParts(named, 1));
        // The layout Date, Time, Date, Time.
        if (end.isEmpty() && named.first("start", "start-date").isEmpty() && dates.size() == 2 && times.size() == 2) {
            end = List.of(dates.get(1), times.get(1));
        }
        List<Integer> orderDate = named.first("reported", "target");
        boolean onlyTarget = !start.isEmpty() && start.equals(named.first("target"));
        if (onlyTarget && !end.isEmpty() && named.shape(end.get(0)).isDated()) {
            // The day that the work was done dates it better than the day that it was due.
            return hasDowntime && named.shape(end.get(0)) == Shape.DATE_AND_TIME
                    ? new TimeColumns(List.of(), end, orderDate)
                    : new TimeColumns(end, List.of(), orderDate);
        }
        return new TimeColumns(start, end, start.containsAll(orderDate) ? List.of() : orderDate);
    }

    private static List<Integer> start(NamedColumns named, List<Integer> parts) {
        List<Integer> whole = without(named.first("start"), parts);
        List<Integer> date = parts.isEmpty() ? named.first("start-date", "date") : parts;
        boolean wholeIsTime = !whole.isEmpty() && named.shape(whole.get(0)) == Shape.TIME;
        if (date.isEmpty() && (whole.isEmpty() || wholeIsTime)) {
            date = named.first("reported", "target");
            if (whole.isEmpty() && named.first("start-time").isEmpty()) {
                List<Integer> onlyTime =
                        named.first("end", "end-date", "closed").isEmpty()
                                ? named.first("reported-time", "time")
                                : List.of();
                return date.isEmpty() ? date : join(date, or(beside(named, date, "reported-time", "time"), onlyTime));
            }
        }
        List<Integer> time = date.isEmpty() && !whole.isEmpty()
                ? or(named.first("start-time"), beside(named, whole, "time"))
                : named.first("start-time", "time");
        return moment(named, date, whole, without(time, parts));
    }

    private static List<Integer> end(NamedColumns named, List<Integer> parts) {
        List<Integer> whole = without(named.first("end"), parts);
        List<Integer> date = parts.isEmpty() ? named.first("end-date") : parts;
        List<Integer> time = without(named.first("end-time"), parts);
        List<Integer> closed = named.first("closed");
        if (date.isEmpty()
                && whole.isEmpty()
                && (time.isEmpty() || !beside(named, closed, "end-time").isEmpty())) {
            return join(closed, or(time, or(named.first("closed-time"), beside(named, closed, "time"))));
        }
        if (time.isEmpty() && date.size() + whole.size() == 1) {
            List<Integer> only = join(date, whole);
            time = or(beside(named, only, "time"), closed.isEmpty() ? named.first("closed-time") : List.of());
        }
        return moment(named, date, whole, time);
    }

    /** One time of day is enough, and a second belongs to some other date. */
    private static List<Integer> moment(
            NamedColumns named, List<Integer> date, List<Integer> whole, List<Integer> time) {
        Shape shape = whole.isEmpty() ? Shape.UNKNOWN : named.shape(whole.get(0));
        if (time.isEmpty() || (shape != Shape.TIME && shape != Shape.DATE_AND_TIME)) {
            return join(join(date, whole), time);
        }
        boolean timeIsNearer = shape == Shape.TIME && !date.isEmpty() && time.get(0) == date.get(date.size() - 1) + 1;
        return join(date, timeIsNearer ? time : whole);
    }

    /** Year, month and day in that order, with the hour and the minute if both have columns too; the first set or the second. */
    private static List<Integer> dateParts(NamedColumns named, int set) {
        if (!named.first("start-date").isEmpty()
                || Stream.of("date", "start")
                        .flatMap(name -> named.all(name).stream())
                        .anyMatch(i -> (named.headings().get(i).datePart() == null && named.shape(i) != Shape.TIME)
                                || named.shape(i).isDated())) {
            return List.of();
        }
        List<Integer> parts = new ArrayList<>();
        for (String part : List.of("year", "month", "day", "hour", "minute")) {
            IntPredicate isPart = i -> part.equals(named.headings().get(i).datePart())
                    && (part.equals("month") || named.shape(i) != Shape.TEXT);
            int[] found =
                    IntStream.range(0, named.headings().size()).filter(isPart).toArray();
            if (found.length <= set) {
                break;
            }
            parts.add(found[set]);
        }
        // A serial number under Tanggal is a whole date, and no day of the month.
        return parts.size() < 3 || !named.isShort(parts.get(2)) ? List.of() : parts;
    }

    /** The column just right of the given one, if it has one of these names. */
    private static List<Integer> beside(NamedColumns named, List<Integer> column, String... names) {
        return !column.isEmpty()
                        && Stream.of(names).anyMatch(name -> named.all(name).contains(column.get(0) + 1))
                ? List.of(column.get(0) + 1)
                : List.of();
    }

    private static List<Integer> without(List<Integer> columns, List<Integer> others) {
        return others.containsAll(columns) ? List.of() : columns;
    }

    private static List<Integer> or(List<Integer> better, List<Integer> worse) {
        return better.isEmpty() ? worse : better;
    }

    private static List<Integer> join(List<Integer> one, List<Integer> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }
}
