using DimCodegen.Core.Algebra;

namespace DimCodegen.Core.Groups;

/// <summary>The named dimensionless numbers, in the symbols of <see cref="Role"/>.</summary>
internal static class FamousNumbers
{
    // Where several are dependent, the earlier ones enter the basis.
    private static readonly string[] Definitions =
    [
        "Reynolds = rho*V*L/mu = V*L/nu",
        "Prandtl = mu*cp/k = nu/alpha = mu/(rho*alpha) = nu*rho*cp/k",
        "Schmidt = nu/Dm = mu/(rho*Dm)",
        "Mach = V/a",
        "RelativeRoughness = eps/L",
        "Rayleigh = g*beta*dT*L^3/(nu*alpha) = rho*g*beta*dT*L^3/(mu*alpha) = rho^2*cp*g*beta*dT*L^3/(mu*k) = rho*cp*g*beta*dT*L^3/(nu*k)",
        "Grashof = g*beta*dT*L^3/nu^2 = rho^2*g*beta*dT*L^3/mu^2",
        "Biot = h*L/ks",
        "Nusselt = h*L/k",
        "Froude = V/sqrt(g*L)",
        "Weber = rho*V^2*L/sigma",
        "Bond = rho*g*L^2/sigma",
        "Peclet = V*L/alpha = rho*cp*V*L/k = V*L/Dm",
        "Strouhal = f*L/V",
        "Fourier = alpha*t/L^2 = k*t/(rho*cp*L^2) = ks*t/(rho*cp*L^2)",
        "Knudsen = path/L",
        "Ohnesorge = mu/sqrt(rho*sigma*L)",
        "Capillary = mu*V/sigma",
        "Lewis = alpha/Dm",
    ];

    public static IEnumerable<string> Names => Definitions.Select(definition => definition.Split(' ')[0]);

    /// <summary>The famous numbers that the variables surely form. A role that two variables claim equally goes to neither.</summary>
    public static List<Group> In(IReadOnlyList<Variable> variables)
    {
        var cast = Cast(variables);
        var symbols = Array.ConvertAll(Role.All, role => role.Symbol);
        var found = new List<Group>();
        foreach (var definition in Definitions)
        {
            var parts = definition.Split('=');
            var name = parts[0].Trim();

            // With a bare conductivity, h·L/k could be Biot's number. Only a fluid has a viscosity.
            if (name == "Nusselt" && cast[Array.IndexOf(symbols, "mu")] < 0 && cast[Array.IndexOf(symbols, "nu")] < 0)
                continue;
            var monomial = parts.Skip(1)
                .Select(formula => Substitute(MonomialParser.Parse(formula, symbols), cast, variables.Count))
                .FirstOrDefault(candidate => candidate is not null);
            if (monomial is not null)
                found.Add(new(name, monomial));
        }
        return found;
    }

    /// <summary>For each role, the variable that plays it, or -1.</summary>
    private static int[] Cast(IReadOnlyList<Variable> variables)
    {
        var cast = new int[Role.All.Length];
        var best = new int[Role.All.Length];
        for (var r = 0; r < cast.Length; r++)
            (cast[r], best[r]) = (-1, int.MaxValue);
        for (var i = 0; i < variables.Count; i++)
        {
            if (Role.Of(variables[i], out var weakness) is not { } role)
                continue;
            var r = Array.FindIndex(Role.All, other => ReferenceEquals(other, role));
            if (weakness <= best[r])
                (cast[r], best[r]) = (weakness < best[r] ? i : -1, weakness);
        }
        return cast;
    }

    private static Monomial? Substitute(Monomial formula, int[] cast, int variables)
    {
        var exponents = new Rational[variables];
        for (var r = 0; r < cast.Length; r++)
        {
            if (formula.Exponents[r].IsZero)
                continue;
            if (cast[r] < 0)
                return null;
            exponents[cast[r]] = formula.Exponents[r];
        }
        return new(exponents);
    }
}
