namespace DimCodegen;

/// <summary>Marks the member of a dimensional model that is to be predicted. A prediction ignores its value.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class TargetAttribute : Attribute;
