using DimCodegen.Core.Dictionaries.Axes;

namespace DimCodegen.Core.Dictionaries;

/// <summary>The registry of dictionaries, by the names that files and the command use.</summary>
internal static class DictionaryKinds
{
    /// <summary>The whole dictionary of a kind and shape.</summary>
    public static TermDictionary Create(string kind, DictionaryShape shape) => kind switch
    {
        "phase" => PhaseDictionary.Create(kind, shape, sines: true),
        "phase-parity" => PhaseDictionary.Create(kind, shape, sines: false),
        "separable" => ProductDictionary.Create(kind, shape, order => new HarmonicBasis(order, shape.HalfPeriod)),
        "parity" => ProductDictionary.Create(kind, shape, order => new HarmonicBasis(order, shape.HalfPeriod), term => term.Count(HarmonicBasis.IsSine) % 2 == 0),
        "chebyshev" => ProductDictionary.Create(kind, shape, order => new ChebyshevBasis(order)),
        "legendre" => ProductDictionary.Create(kind, shape, order => new LegendreBasis(order)),
        "spline" => ProductDictionary.Create(kind, shape, order => new SplineBasis(order)),
        "rbf" => RadialDictionary.OnGrid(shape),
        _ => throw new FormatException($"There is no dictionary called '{kind}'."),
    };
}
