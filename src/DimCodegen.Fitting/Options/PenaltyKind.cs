namespace DimCodegen.Fitting;

/// <summary>The penalty on all coefficients w but the constant term's.</summary>
public enum PenaltyKind
{
    /// <summary>μ·Σw².</summary>
    Ridge,

    /// <summary>μ·Σ|w|, which sets coefficients to zero.</summary>
    Lasso,

    /// <summary>μ·(ρ·Σ|w| + (1 − ρ)·Σw²), where ρ is <see cref="FitOptions.L1Ratio"/>.</summary>
    ElasticNet,
}
