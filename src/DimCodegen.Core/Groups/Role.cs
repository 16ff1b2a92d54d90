using System.Text;
using DimCodegen.Core.Algebra;

namespace DimCodegen.Core.Groups;

/// <summary>
/// The physical part that a variable plays, told from its dimension and its name together: ν and α are both m²/s.
/// </summary>
/// <param name="Symbol">What the formulas of <see cref="FamousNumbers"/> call it.</param>
/// <param name="Dimension">The dimension that the variable must have.</param>
/// <param name="Words">Words of which the name must hold one; none if the dimension says it all. A <c>&gt;</c> starts a list of weaker claims.</param>
/// <param name="Precedence">Lower values make better repeating variables. A variable with no role has 0.</param>
internal sealed record Role(string Symbol, Dimension Dimension, string Words, int Precedence)
{
    // A variable takes the first role that fits, so the narrow ones come before the broad ones.
    public static Role[] All { get; } =
    [
        new("eps", Si(0, 1, 0), "roughness rough", 3),
        new("path", Si(0, 1, 0), "mfp freepath", 2),
        new("other", Si(0, 1, 0), "wave wavelength offset position displacement amplitude", 2),
        new("L", Si(0, 1, 0), "characteristic > diameter diam dia d chord > length l > radius r > depth height width size", -4),
        new("rho", Si(1, -3, 0), "density rho ρ", -3),
        new("a", Si(0, 1, -1), "sound sonic", -2),
        new("light", Si(0, 1, -1), "light", -2),
        new("V", Si(0, 1, -1), "speed velocity vel airspeed v u vs", -2),
        new("g", Si(0, 1, -2), "gravity gravitational g", -1),
        new("mu", Si(1, -1, -1), "viscosity visc mu eta μ µ η", 1),
        new("nu", Si(0, 2, -1), "viscosity visc nu ν", 1),
        new("alpha", Si(0, 2, -1), "thermal alpha α", 1),
        new("Dm", Si(0, 2, -1), "diffusion mass molecular dab", 1),
        new("sigma", Si(1, 0, -2), "tension sigma σ", 1),
        new("cp", Si(0, 2, -2, -1), "cp specificheat heatcapacity", 0),
        new("ks", Si(1, 1, -3, -1), "solid wall", 0),
        new("k", Si(1, 1, -3, -1), "", 0),
        new("h", Si(1, 0, -3, -1), "", 2),
        new("beta", Si(0, 0, 0, -1), "expansion expansivity beta β", 1),
        new("dT", Si(0, 0, 0, 1), "delta δ dt difference diff rise", 3),
        new("T", Si(0, 0, 0, 1), "", -1),
        new("f", Si(0, 0, -1), "frequency freq f nu ν", 2),
        new("tau", Si(0, 0, 1), "relaxation constant period", 0),
        new("t", Si(0, 0, 1), "time t", 3),
    ];

    /// <summary>The variable's role, if it has one, and how weak its claim is: a diameter is a better length scale than a height.</summary>
    public static Role? Of(Variable variable, out int weakness)
    {
        var words = WordsOf(variable.Name);
        foreach (var role in All)
        {
            // An angular frequency is 2π away from the frequency that a formula means.
            if (role.Dimension != variable.Unit.Dimension || !variable.Unit.Angles.IsZero)
                continue;
            weakness = role.Words.Length == 0 ? 0 : Array.FindIndex(role.Words.Split('>'), list => list.Split(' ').Any(words.Contains));
            if (weakness >= 0)
                return role;
        }
        weakness = 0;
        return null;
    }

    /// <summary>The variables, best repeating variable first, in an order that does not depend on the order given.</summary>
    public static int[] Preference(IReadOnlyList<Variable> variables)
    {
        var order = new int[variables.Count];
        var scores = new int[variables.Count];
        for (var i = 0; i < order.Length; i++)
        {
            var precedence = variables[i].Constant is not null ? -10 : Of(variables[i], out var weakness) is { } role ? role.Precedence + weakness / 10.0 : 0;
            (order[i], scores[i]) = (i, (int)Math.Round(precedence * 1000) + variables[i].Unit.Dimension.Powers.Length);
        }
        Array.Sort(order, (a, b) => scores[a] != scores[b] ? scores[a] - scores[b] : string.CompareOrdinal(variables[a].Name, variables[b].Name));
        return order;
    }

    /// <summary>The lower-case words of a name in any casing style, and each two neighbours joined.</summary>
    private static HashSet<string> WordsOf(string name)
    {
        var spaced = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            if (i > 0 && char.IsUpper(name[i]) && (char.IsLower(name[i - 1]) || name[i - 1] == 'Δ'))
                spaced.Append(' ');
            spaced.Append(char.IsLetter(name[i]) ? char.ToLowerInvariant(name[i]) : ' ');
        }
        var words = spaced.ToString().Split([' '], StringSplitOptions.RemoveEmptyEntries);
        return [.. words, .. words.Zip(words.Skip(1), string.Concat)];
    }

    private static Dimension Si(int kg, int m, int s, int kelvin = 0) =>
        Dimension.Base("kg").Pow(kg) * Dimension.Base("m").Pow(m) * Dimension.Base("s").Pow(s) * Dimension.Base("K").Pow(kelvin);
}
