using DimCodegen.Core.Models;
using static DimCodegen.Core.Emit.CSharpText;

namespace DimCodegen.Core.Emit;

/// <summary>
/// Writes the weighted sum of the terms in nested form: products that differ in one function form a run, which is summed before
/// it is multiplied by the factors that they share. Small loops over static data do it, since straight-line code for
/// thousands of terms is more than the JIT will optimise.
/// </summary>
internal static class SumCode
{
    public static string Coefficients(Model model, int component) => "Coefficients" + (model.Components.Length > 1 ? Literal(component + 1) : "");

    public static void WriteData(CodeBuilder code, Model model)
    {
        var products = Enumerable.Range(0, model.Dictionary.Count).SelectMany(model.Dictionary.Products).ToList();
        var runs = Enumerable.Range(0, products[0].Functions.Length)
            .Select(inner => products.GroupBy(product => string.Join(" ", Shared(product.Functions, inner))).Select(run => new Run(inner, [.. run])).ToList())
            .OrderBy(candidate => candidate.Count)
            .First();

        code.Gap().Line("// For each run of terms: how many there are, how many factors they share, and those factors.");
        code.Data("int", "Runs", runs.SelectMany(Header).Select(Literal));
        code.Gap().Line("// The function that each term has to itself.");
        code.Data("int", "Functions", runs.SelectMany(run => run.Products.Select(product => Literal(product.Functions[run.Inner]))));
        for (var i = 0; i < model.Components.Length; i++)
        {
            var coefficients = model.Components[i].Coefficients;
            code.Gap().Data("double", Coefficients(model, i), runs.SelectMany(run => run.Products).Select(product => Literal(product.Sign * coefficients[product.Term])));
        }
    }

    public static void WriteScalar(CodeBuilder code) => code.Gap().Line("""
        private static double Sum(Span<double> f, double[] coefficients)
        {
            int[] runs = Runs, functions = Functions;
            double total = 0;
            for (int at = 0, term = 0; at < runs.Length;)
            {
                double sum = 0;
                for (var end = term + runs[at++]; term < end; term++)
                    sum = Fma(coefficients[term], f[functions[term]], sum);
                for (var factors = runs[at++]; factors > 0; factors--)
                    sum *= f[runs[at++]];
                total += sum;
            }
            return total;
        }
        """);

    /// <summary>The sum's derivative, by the product rule on the same runs.</summary>
    public static void WriteSlope(CodeBuilder code, int functionCount) => code.Gap().Line($$"""
        private static double Slope(Span<double> f, double[] coefficients)
        {
            double total = 0;
            for (int at = 0, term = 0; at < Runs.Length;)
            {
                double sum = 0, slope = 0;
                for (var end = term + Runs[at++]; term < end; term++)
                {
                    sum = Fma(coefficients[term], f[Functions[term]], sum);
                    slope = Fma(coefficients[term], f[{{functionCount}} + Functions[term]], slope);
                }
                for (var factors = Runs[at++]; factors > 0; factors--, at++)
                {
                    slope = Fma(slope, f[Runs[at]], sum * f[{{functionCount}} + Runs[at]]);
                    sum *= f[Runs[at]];
                }
                total += slope;
            }
            return total;
        }
        """);

    /// <summary>The sum for a tile of rows, in as many registers as keep both multiply-add pipes busy.</summary>
    /// <param name="code">Where to write.</param>
    /// <param name="name">The method's name.</param>
    /// <param name="vector">The static class of the hardware's vector type.</param>
    public static void WriteTile(CodeBuilder code, string name, string vector)
    {
        var type = vector + "<double>";
        code.Gap().Open($"private static void {name}(ref {type} f, double[] coefficients, ref {type} total)");
        code.Line($"var stride = {LaneCode.TileRows} / {type}.Count;");
        code.Line("int[] runs = Runs, functions = Functions;");
        code.Open("for (int at = 0, term = 0; at < runs.Length;)");
        code.Line($"{type} {string.Join(", ", Enumerable.Range(0, LaneCode.Vectors).Select(i => $"s{i} = default"))};");
        code.Open("for (var end = term + runs[at++]; term < end; term++)");
        code.Line($"var c = {vector}.Create(coefficients[term]);");
        code.Line("ref var own = ref Unsafe.Add(ref f, stride * functions[term]);");
        Each(i => $"s{i} = {vector}.MultiplyAddEstimate(c, Unsafe.Add(ref own, {i}), s{i});").Close();
        code.Open("for (var factors = runs[at++]; factors > 1; factors--)");
        code.Line("ref var shared = ref Unsafe.Add(ref f, stride * runs[at++]);");
        Each(i => $"s{i} *= Unsafe.Add(ref shared, {i});").Close();
        code.Line("ref var last = ref Unsafe.Add(ref f, stride * runs[at++]);");
        Each(i => $"Unsafe.Add(ref total, {i}) = {vector}.MultiplyAddEstimate(s{i}, Unsafe.Add(ref last, {i}), Unsafe.Add(ref total, {i}));").Close().Close();

        CodeBuilder Each(Func<int, string> line) => code.Line(string.Join("\n", Enumerable.Range(0, LaneCode.Vectors).Select(line)));
    }

    /// <summary>The factors other than the inner one and the constant. There is always one, so that the last can be fused with the total.</summary>
    private static int[] Shared(int[] functions, int inner) => [.. functions.Where((function, i) => i != inner && function != 0).DefaultIfEmpty(0)];

    private static int[] Header(Run run)
    {
        var shared = Shared(run.Products[0].Functions, run.Inner);
        return [run.Products.Count, shared.Length, .. shared];
    }

    private sealed record Run(int Inner, List<Dictionaries.FunctionProduct> Products);
}
