using System.Collections.Immutable;
using DimCodegen.Core.Algebra;

namespace DimCodegen.Core.Groups;

/// <summary>A product of powers of a problem's variables: one exact exponent a variable, in their order.</summary>
internal sealed class Monomial(IEnumerable<Rational> exponents) : IEquatable<Monomial>
{
    public ImmutableArray<Rational> Exponents { get; } = exponents.ToImmutableArray();

    /// <summary>How many variables appear in it.</summary>
    public int VariableCount => Exponents.Count(exponent => !exponent.IsZero);

    public static Monomial operator *(Monomial a, Monomial b) => new(a.Exponents.Zip(b.Exponents, (x, y) => x + y));

    public static Monomial operator /(Monomial a, Monomial b) => a * b.Pow(-1);

    public Monomial Pow(Rational power) => new(Exponents.Select(exponent => exponent * power));

    public bool Equals(Monomial? other) => other is not null && Exponents.SequenceEqual(other.Exponents);

    public override bool Equals(object? obj) => Equals(obj as Monomial);

    public override int GetHashCode() => Exponents.Aggregate(0, (hash, exponent) => hash * 31 + exponent.GetHashCode());
}
