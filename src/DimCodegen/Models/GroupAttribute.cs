namespace DimCodegen;

/// <summary>Declares a dimensionless group of a dimensional model. It is verified at build time, and the generator completes the basis.</summary>
/// <param name="name">The name of its property in <c>Groups</c>.</param>
/// <param name="formula">A product of powers of the members, such as <c>"Density*Speed*Diameter/Viscosity"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class GroupAttribute(string name, string formula) : Attribute
{
    /// <summary>The group's name.</summary>
    public string Name { get; } = name;

    /// <summary>The product, as written.</summary>
    public string Formula { get; } = formula;
}
