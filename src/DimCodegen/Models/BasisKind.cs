namespace DimCodegen;

/// <summary>The dictionary of terms in which a model expands its dependence on the dimensionless groups.</summary>
public enum BasisKind
{
    /// <summary>The fit chooses.</summary>
    Automatic,

    /// <summary>Cosines and sines of n₁u₁ + n₂u₂ + …, with no negative n.</summary>
    Phase,

    /// <summary>Products of one cosine or sine an axis. With one group, a Fourier series.</summary>
    Separable,

    /// <summary>The separable terms that are even when all axes are reflected together.</summary>
    Parity,

    /// <summary>The cosines of <see cref="Phase"/>.</summary>
    PhaseParity,

    /// <summary>Products of Chebyshev polynomials.</summary>
    Chebyshev,

    /// <summary>Products of Legendre polynomials.</summary>
    Legendre,

    /// <summary>Products of cubic B-splines. The order is the number of intervals.</summary>
    Spline,

    /// <summary>Matérn 5/2 radial functions. An order puts their centres on a grid; without one, the fit learns centres and scales.</summary>
    Rbf,
}
