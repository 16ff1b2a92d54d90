using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DimCodegen.Generators.Models;

/// <summary>Turns a type's symbol into a <see cref="ModelDeclaration"/>.</summary>
internal static class ModelReader
{
    // In the order of the enum BasisKind.
    private static readonly string?[] Kinds = [null, "phase", "separable", "parity", "phase-parity", "chebyshev", "legendre", "spline", "rbf"];

    public static Found<ModelDeclaration>? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not INamedTypeSymbol { Name.Length: > 0 } type || context.IsRepeated("DimensionalModel"))
            return null;
        var places = new Places(((TypeDeclarationSyntax)context.TargetNode).Identifier.GetLocation());
        var members = new MemberReader(type, context.SemanticModel.Compilation, context.Units(), places, cancellation);
        var attributes = type.GetAttributes();
        var features = ReadFeatures(context.Attributes[0], attributes, places);

        string[] generated = ["Groups", "PiGroups", "Prefactor", .. features is null ? [] : new[] { "Features" }];
        var taken = generated.Where(name => name == type.Name || !type.GetMembers(name).IsEmpty || members.Names.Contains(name)).ToList();
        var scope = TypeScope.Of(type, cancellation);
        var declaration = new ModelDeclaration
        {
            Scope = type.IsStatic ? scope with { Obstacle = $"'{type.Name}' cannot be static, since each instance is one observation." } : scope,
            TypeName = type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            Members = new(members.Members),
            MemberNames = new(members.Names),
            Groups = new(attributes.Named("Group").Select(group => new DeclaredProduct(group.Text(0) ?? "", group.Text(1) ?? "", places.Of(group)))),
            Prefactor = attributes.Named("Prefactor")
                .Select(prefactor => new DeclaredProduct("", prefactor.Text(0) ?? "", places.Of(prefactor)))
                .FirstOrDefault(),
            Features = features,
            Construction = ConstructionReader.Read(type, members),
            HasContract = !type.IsRefLikeType
                && context.TargetNode.SyntaxTree.Options is CSharpParseOptions { LanguageVersion: >= LanguageVersion.CSharp11 }
                && context.Attributes[0].AttributeClass!.ContainingAssembly.GetTypeByMetadataName("DimCodegen.IDimensionalModel`1") is not null,
            Taken = new(taken),
            Inherited = new(generated.Where(name => IsInherited(type, name))),
            Faults = new(members.Faults),
        };
        return new(TypeScope.FileName(type), declaration, places.ToArray());
    }

    /// <summary>Whether a base type has the member, or will get it from this generator.</summary>
    private static bool IsInherited(INamedTypeSymbol type, string name) => MemberReader.Lineage(type).Skip(1).Any(ancestor =>
        ancestor.GetMembers(name).Any(member => member.DeclaredAccessibility != Accessibility.Private)
        || ancestor.GetAttributes()
            .Named("DimensionalModel")
            .Any(model => name != "Features" || model.NamedArguments.Any(argument => argument.Key == "Basis")));

    private static FeatureRequest? ReadFeatures(AttributeData model, ImmutableArray<AttributeData> attributes, Places places)
    {
        var ranges = attributes.Named("GroupRange")
            .Select(range => new GroupRange(range.Text(0) ?? "", range.Number(1), range.Number(2), places.Of(range)))
            .ToList();
        if (model.NamedArguments.IsEmpty && ranges.Count == 0)
            return null;
        var orders = Argument("Orders") is { Kind: TypedConstantKind.Array, IsNull: false } list ? list.Values.Select(Whole) : [];
        return new(
            Kinds.ElementAtOrDefault(Whole(Argument("Basis"))),
            Whole(Argument("Order")),
            new(orders),
            TotalDegree: Whole(Argument("Truncation")) == 2,
            IsLog: Whole(Argument("Coordinates")) == 2,
            FullPeriod: Whole(Argument("Period")) == 1,
            new(ranges),
            places.Of(model));

        TypedConstant Argument(string name) => model.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value;

        static int Whole(TypedConstant constant) => Attributes.Scalar(constant) as int? ?? 0;
    }
}
