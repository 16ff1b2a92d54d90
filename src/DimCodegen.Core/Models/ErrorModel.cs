using System.Collections.Immutable;

namespace DimCodegen.Core.Models;

/// <summary>
/// The parts of the standard error of a new observation, which add in quadrature. The first three are scatter;
/// the last two are the model's own uncertainty.
/// </summary>
internal sealed record ErrorModel
{
    /// <summary>Scatter that is the same everywhere, in SI.</summary>
    public double Absolute { get; init; }

    /// <summary>Scatter as a share of the prediction.</summary>
    public double Relative { get; init; }

    /// <summary>Scatter as a multiple of the first prefactor.</summary>
    public double Scaled { get; init; }

    /// <summary>
    /// The rows of a lower triangle R, one after another, where RᵀR is the covariance of all components' coefficients.
    /// A large model leaves it empty to stay small, and its scatter then includes the average of this part.
    /// </summary>
    public ImmutableArray<double> CovarianceRoot { get; init; } = ImmutableArray<double>.Empty;

    /// <summary>The error of the sum of terms at a squared distance of 1 outside the fitted ranges, in coordinates.</summary>
    public double Extrapolation { get; init; }
}
