package andal.lifedata;

/** How far a complete sample lies from a distribution: Kolmogorov–Smirnov D and Anderson–Darling A². */
record Distances(double kolmogorovSmirnov, double andersonDarling) {
    static Distances between(LifeDistribution distribution, Sample sample) {
        int n = sample.size();
        double largest = 0;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            // Java's min and max of two doubles are calls, and this loop is the innermost of every test.
            double exact = distribution.cumulativeHazard(sample.time(i));
            double hazard = exact < 1e-300 ? 1e-300 : exact > 1e100 ? 1e100 : exact;
            double probability = Chances.atHazard(hazard);
            double gap = Math.abs(probability - (i + 0.5) / n);
            largest = gap <= largest ? largest : gap;
            sum += (2.0 * i + 1) * Math.log(probability) - (2.0 * (n - i) - 1) * hazard;
        }
        return new Distances(largest + 0.5 / n, -n - sum / n);
    }
}
