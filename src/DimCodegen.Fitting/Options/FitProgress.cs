namespace DimCodegen.Fitting;

/// <summary>How far a fit has come.</summary>
/// <param name="Stage">What it is doing, in words fit to show.</param>
/// <param name="Fraction">The share of that stage that is done, where it is known.</param>
public readonly record struct FitProgress(string Stage, double? Fraction = null);
