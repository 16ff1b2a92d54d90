namespace DimCodegen;

/// <summary>Declares the product that carries the target's dimension in a dimensional model. It is verified at build time.</summary>
/// <param name="formula">A product of powers of the members, such as <c>"sqrt(Length/Gravity)"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class PrefactorAttribute(string formula) : Attribute
{
    /// <summary>The product, as written.</summary>
    public string Formula { get; } = formula;
}
