namespace DimCodegen.Analyzers.Values;

/// <summary>A literal that a value was multiplied by.</summary>
/// <param name="Size">Its magnitude, inverted for a divisor; NaN if not known.</param>
/// <param name="Source">Where it stands, for messages and fixes.</param>
/// <param name="Power">The power to which the literal at <paramref name="Source"/> enters the value; 0 for a misplaced temperature offset.</param>
internal readonly record struct Factor(double Size, IOperation? Source, double Power = 1)
{
    /// <summary>The size before any root or power was taken: the 2 of <c>Math.Sqrt(2 * g * h)</c>.</summary>
    public double WrittenSize => Power == 0 ? Size : Math.Pow(Size, 1 / Math.Abs(Power));

    public Factor Pow(double power) => new(Math.Pow(Size, power), Source, Power * power);
}
