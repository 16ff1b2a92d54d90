namespace DimCodegen;

/// <summary>
/// Marks a partial record, struct or class as one observation. Its members with a <see cref="DimensionAttribute"/> are the variables,
/// and one of them has a <see cref="TargetAttribute"/>. The type gains <c>Groups</c> and <c>Prefactor</c>, and, when a
/// <see cref="Basis"/> and an <see cref="Order"/> are given, code that writes a row's features for a solver of your own.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class DimensionalModelAttribute : Attribute
{
    /// <summary>The dictionary of the generated features.</summary>
    public BasisKind Basis { get; set; }

    /// <summary>The dictionary's order on every axis.</summary>
    public int Order { get; set; }

    /// <summary>One order for each group, in place of <see cref="Order"/>.</summary>
    public int[]? Orders { get; set; }

    /// <summary>Which products the dictionary keeps. The default is all of them.</summary>
    public TruncationKind Truncation { get; set; }

    /// <summary>The scale of the axes. The default is linear.</summary>
    public CoordinateKind Coordinates { get; set; }

    /// <summary>How much of a period a group's range covers in a harmonic dictionary. The default is half.</summary>
    public PeriodKind Period { get; set; }
}
