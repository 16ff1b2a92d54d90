namespace DimCodegen;

/// <summary>Prescribes the range of a group for the generated <c>Features</c> of a dimensional model.</summary>
/// <param name="group">The name of a property of <c>Groups</c>.</param>
/// <param name="low">The group's least value.</param>
/// <param name="high">Its greatest value.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class FeatureRangeAttribute(string group, double low, double high) : Attribute
{
    /// <summary>The group's name.</summary>
    public string Group { get; } = group;

    /// <summary>The group's least value.</summary>
    public double Low { get; } = low;

    /// <summary>The group's greatest value.</summary>
    public double High { get; } = high;
}
