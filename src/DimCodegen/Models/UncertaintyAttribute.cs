namespace DimCodegen;

/// <summary>
/// Marks the member of a dimensional model that holds the standard deviation of the observed target. It weights the fit and is no variable.
/// Without a <see cref="DimensionAttribute"/> of its own it is in the target's unit.
/// </summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class UncertaintyAttribute : Attribute;
