using DimCodegen.Core.Algebra;

namespace DimCodegen.Core.Units;

/// <summary>A unit of measure: a number x in it is <c>x · Factor + Offset</c> in SI.</summary>
internal sealed record Unit(Dimension Dimension, double Factor = 1, double Offset = 0)
{
    /// <summary>The power of turns that it counts: 1 for Hz and rpm.</summary>
    public Rational Turns { get; init; }

    /// <summary>The power of plane angle that it names: 1 for rad/s and deg.</summary>
    public Rational Angles { get; init; }

    public double ToSi(double value) => value * Factor + Offset;

    public double FromSi(double value) => (value - Offset) / Factor;
}
