namespace DimCodegen.Fitting;

/// <summary>A prediction, and how far to trust it.</summary>
/// <param name="Value">In the target's unit. NaN where the model is undefined.</param>
/// <param name="StandardError">The standard deviation of a new observation about the value: 95% lie within 1.96 of these.</param>
/// <param name="IsInside">Whether the row's dimensionless groups lie in the fitted region. Outside it, the standard error is only a guess.</param>
public readonly record struct Prediction(double Value, double StandardError, bool IsInside);
