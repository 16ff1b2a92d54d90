using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace DimCodegen.CodeFixes;

/// <summary>Inserts a missing conversion, or puts the right one in the place of wrong literals.</summary>
internal static class ConversionFixes
{
    public static IEnumerable<Fix> For(FixRequest request)
    {
        if (request.Data.Conversion is not { } conversion || request.Node is not ExpressionSyntax expression || !IsValue(expression))
            yield break;
        var types = request.Model.GetTypeInfo(expression, request.Cancellation);
        var (own, needed) = (NumberType(types.Type), NumberType(types.ConvertedType));
        if (own == SpecialType.None || Without(expression, request.Data.WrongLiterals) is not { } rest)
            yield break;

        var type = IsWhole(own) && needed != SpecialType.None ? needed : own;
        var inScope = request.Model.LookupNamespacesAndTypes(expression.SpanStart, name: "Math");
        var system = inScope.Any(found => found.ContainingNamespace.Name == "System") ? "" : "System.";
        var pi = type switch { SpecialType.System_Single => "(float)", SpecialType.System_Decimal => "(decimal)", _ => "" } + system + "Math.PI";

        // Whole numbers must not divide as whole numbers unless a whole number is wanted.
        var restType = request.Model.GetSpeculativeTypeInfo(expression.SpanStart, rest, SpeculativeBindingOption.BindAsExpression).Type;
        var floats = IsWhole(NumberType(restType)) && !IsWhole(type);
        if (!IsWhole(own) && !request.Data.WrongLiterals.IsEmpty && DividesWholeNumbers(rest, expression.SpanStart, request.Model))
            yield break;
        var hasFraction = false;
        string Literal(double number)
        {
            var text = Analyzers.Reporting.Conversion.Text(number);
            var isWhole = text.All(char.IsDigit);
            hasFraction |= !isWhole;
            var suffix = type switch { SpecialType.System_Single => "f", SpecialType.System_Decimal => "m", _ => isWhole ? ".0" : "" };
            return isWhole && !floats ? text : text + suffix;
        }

        var operand = Precedence(rest) < (conversion.Scales ? 2 : 1) ? $"({rest})" : rest.ToString();
        var written = conversion is { Scales: false, Offset: 0 } ? rest.ToString() : conversion.Write(operand, Literal, pi);
        if (IsWhole(type) && (hasFraction || written.Contains(pi)) && expression.Parent is not CastExpressionSyntax)
        {
            if (types.Type!.SpecialType == SpecialType.None)
                yield break;
            written = $"({types.Type.ToDisplayString()}){system}Math.Round({written})";
        }
        if (NeedsBrackets(expression, Precedence(SyntaxFactory.ParseExpression(written))))
            written = $"({written})";

        var title = conversion is { Scales: false, Offset: 0 } ? "Remove the conversion" : $"Convert: {conversion.Advice}";
        yield return new(title, request.Document, new TextChange(expression.Span, written)) { IsSafe = request.Diagnostic.Id == "DIM004" };
    }

    private static bool IsValue(ExpressionSyntax expression) => expression is not AssignmentExpressionSyntax
        && expression.Parent is not (ArgumentSyntax { RefKindKeyword.RawKind: not 0 } or PatternSyntax or SpreadElementSyntax)
        && (expression.Parent as AssignmentExpressionSyntax)?.Left != expression;

    private static SpecialType NumberType(ITypeSymbol? type) => type switch
    {
        INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable => NumberType(nullable.TypeArguments[0]),
        { SpecialType: >= SpecialType.System_Int32 and <= SpecialType.System_Double } => type.SpecialType,
        { Name: "Vector2" or "Vector3" or "Vector4" } => SpecialType.System_Single,
        _ => SpecialType.None,
    };

    /// <summary>In <c>1e3 * count / total</c>, the literal is also what keeps the division exact.</summary>
    private static bool DividesWholeNumbers(ExpressionSyntax rest, int position, SemanticModel model) => rest.DescendantNodesAndSelf()
        .Where(node => node.IsKind(SyntaxKind.DivideExpression))
        .Any(division => IsWhole(NumberType(model.GetSpeculativeTypeInfo(position, division, SpeculativeBindingOption.BindAsExpression).Type)));

    private static bool IsWhole(SpecialType type) => type < SpecialType.System_Decimal;

    /// <summary>3 binds tighter than a product, 2 is a product, 1 a sum, and 0 anything looser.</summary>
    private static int Precedence(SyntaxNode? expression) => expression?.Kind() switch
    {
        SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression or SyntaxKind.ModuloExpression => 2,
        SyntaxKind.AddExpression or SyntaxKind.SubtractExpression => 1,
        _ => expression is BinaryExpressionSyntax or ConditionalExpressionSyntax or AssignmentExpressionSyntax or SwitchExpressionSyntax ? 0 : 3,
    };

    private static bool NeedsBrackets(ExpressionSyntax expression, int precedence) => precedence < 3 && expression.Parent switch
    {
        BinaryExpressionSyntax outer => Precedence(outer) > precedence || (Precedence(outer) == precedence && outer.Right == expression),
        CastExpressionSyntax or PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax or MemberAccessExpressionSyntax => true,
        _ => false,
    };

    /// <summary>The expression with the literals taken out; null unless each is a factor or an offset of the whole.</summary>
    private static ExpressionSyntax? Without(ExpressionSyntax expression, ImmutableArray<TextSpan> literals)
    {
        var left = literals.Select(span => new TextSpan(expression.SpanStart + span.Start, span.Length)).ToList();

        // Null stands for a part that consisted of such literals alone.
        ExpressionSyntax? Strip(ExpressionSyntax node, bool isOutermost)
        {
            if (left.Remove(node.Span))
                return null;
            if (!left.Exists(node.Span.Contains))
                return node;
            if (node is ParenthesizedExpressionSyntax brackets)
                return Strip(brackets.Expression, isOutermost) is { } inner ? Precedence(inner) == 3 ? inner : brackets.WithExpression(inner) : null;
            if (node is CastExpressionSyntax cast)
                return Strip(cast.Expression, isOutermost) is { } inner ? cast.WithExpression(inner) : null;
            var isOffset = isOutermost && node is BinaryExpressionSyntax sum && Precedence(sum) == 1 && left.Contains(sum.Right.Span);
            if (node is not BinaryExpressionSyntax binary || !(isOffset || binary.Kind() is SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression))
                return node;
            return (Strip(binary.Left, isOffset), Strip(binary.Right, isOutermost: false)) switch
            {
                (var only, null) => only?.WithoutTrivia(),
                (null, { } only) => binary.IsKind(SyntaxKind.MultiplyExpression)
                    ? only.WithoutTrivia()
                    : binary.WithLeft(SyntaxFactory.ParseExpression("1 ")).WithRight(only),
                var (first, second) => binary.WithLeft(first!.WithTriviaFrom(binary.Left)).WithRight(second.WithTriviaFrom(binary.Right)),
            };
        }

        var rest = Strip(expression, isOutermost: true);
        return left.Count == 0 ? rest?.WithoutTrivia() : null;
    }
}
