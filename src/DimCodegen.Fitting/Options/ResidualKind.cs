namespace DimCodegen.Fitting;

/// <summary>The errors whose squares a fit minimises.</summary>
public enum ResidualKind
{
    /// <summary>The fit chooses.</summary>
    Automatic,

    /// <summary>y − ŷ.</summary>
    Absolute,

    /// <summary>(y − ŷ)/y, or (y − ŷ)/prefactor for a target that reaches zero or changes sign.</summary>
    Relative,

    /// <summary>ln(y/ŷ). The expansion is then the logarithm of y/prefactor, which must keep one sign.</summary>
    Log,
}
