using System.Runtime.CompilerServices;

namespace DimCodegen.Fitting.Data;

/// <summary>The least and greatest of some values.</summary>
internal sealed record Extent(double Minimum, double Maximum)
{
    public static Extent Empty { get; } = new(double.PositiveInfinity, double.NegativeInfinity);

    public bool IsPositive => Minimum > 0;

    public bool KeepsOneSign => Minimum > 0 || Maximum < 0;

    /// <summary>Whether the values differ by more than the rounding of a table's digits.</summary>
    public bool Varies => Maximum - Minimum > 1e-6 * Size;

    public double Size => Math.Max(Math.Abs(Minimum), Math.Abs(Maximum));

    public static Extent Of(double[] values) => Empty.With(values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Extent With(double[] values)
    {
        var (minimum, maximum) = (Minimum, Maximum);
        foreach (var value in values)
            (minimum, maximum) = (Math.Min(minimum, value), Math.Max(maximum, value));
        return new(minimum, maximum);
    }
}
