namespace DimCodegen.Fitting.Data;

/// <summary>What is usual among the rows' stated uncertainties: one size, or one share of the target, whichever fits them better.</summary>
internal sealed class Uncertainties
{
    private readonly bool _areRelative;
    private readonly double _typical, _least;

    public Uncertainties(Sample sample)
    {
        if (sample.Sigma is not { } sigma)
            return;
        static double Spread(double[] values) => values.Quantile(0.75) / values.Quantile(0.25);
        var shares = sigma.Map(sample.Target, (deviation, y) => deviation / Math.Abs(y));
        _areRelative = Extent.Of(sample.Target).KeepsOneSign && Spread(shares) < Spread(sigma);
        (_typical, _least) = ((_areRelative ? shares : sigma).Quantile(0.5), (_areRelative ? shares : sigma).Quantile(0.1) / 10);
    }

    /// <summary>The rows with no uncertainty below a tenth of the usual smallest. One such row would outweigh all others, in the fit and in every test of it.</summary>
    public RowSet Floored(RowSet rows) => rows.Kept.Sigma is null ? rows : new(Floored(rows.Kept), rows.Count, rows.IsWhole ? null : () => rows.Chunks().Select(Floored));

    /// <summary>The factor on each row's error that keeps an unusually uncertain row from passing for a poor model.</summary>
    public double[] Discounts(Sample sample) => sample.Sigma?.Map(sample.Target, (sigma, y) => Math.Min(1, 2 * _typical * Size(y) / sigma)) ?? sample.Target.Map(_ => 1);

    private Sample Floored(Sample sample) => sample with { Sigma = sample.Sigma!.Map(sample.Target, (sigma, y) => Math.Max(sigma, _least * Size(y))) };

    private double Size(double target) => _areRelative ? Math.Abs(target) : 1;
}
