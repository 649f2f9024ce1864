package andal.lifedata;

/** How far a complete sample lies from a distribution: Kolmogorov–Smirnov D and Anderson–Darling A². */
record Distances(double kolmogorovSmirnov, double andersonDarling) {
    static Distances between(LifeDistribution distribution, Sample sample) {
        int n = sample.size();
        double largest = 0;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double hazard = Math.min(Math.max(distribution.cumulativeHazard(sample.time(i)), 1e-300), 1e100);
            // expm1 is a slow native call, and only a small hazard needs it.
            double probability = hazard > 0.01 ? 1 - Math.exp(-hazard) : -Math.expm1(-hazard);
            largest = Math.max(largest, Math.max((i + 1.0) / n - probability, probability - (double) i / n));
            sum += (2.0 * i + 1) * Math.log(probability) - (2.0 * (n - i) - 1) * hazard;
        }
        return new Distances(largest, -n - sum / n);
    }
}
