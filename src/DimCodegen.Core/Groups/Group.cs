namespace DimCodegen.Core.Groups;

/// <summary>A named dimensionless product of a problem's variables.</summary>
internal sealed record Group(string Name, Monomial Monomial);
