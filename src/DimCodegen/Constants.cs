namespace DimCodegen;

/// <summary>Physical constants in SI units, tagged for the unit checker. The values are those of CODATA 2022.</summary>
public static class Constants
{
    /// <summary>The speed of light in vacuum, c, in m/s. Exact.</summary>
    [Dimension("m/s")]
    public const double SpeedOfLight = 299792458;

    /// <summary>The Planck constant, h, in J*s. Exact.</summary>
    [Dimension("J*s")]
    public const double Planck = 6.62607015e-34;

    /// <summary>The reduced Planck constant, ħ = h/2π, in J*s. Exact.</summary>
    [Dimension("J*s")]
    public const double ReducedPlanck = Planck / (2 * Math.PI);

    /// <summary>The elementary charge, e, in coulomb. Exact.</summary>
    [Dimension("coulomb")]
    public const double ElementaryCharge = 1.602176634e-19;

    /// <summary>The Boltzmann constant, k, in J/K. Exact.</summary>
    [Dimension("J/K")]
    public const double Boltzmann = 1.380649e-23;

    /// <summary>The Avogadro constant, in 1/mol. Exact.</summary>
    [Dimension("1/mol")]
    public const double Avogadro = 6.02214076e23;

    /// <summary>The molar gas constant, R, in J/(mol*K). Exact.</summary>
    [Dimension("J/(mol*K)")]
    public const double GasConstant = Avogadro * Boltzmann;

    /// <summary>The Faraday constant, F, in coulomb/mol. Exact.</summary>
    [Dimension("coulomb/mol")]
    public const double Faraday = Avogadro * ElementaryCharge;

    /// <summary>The Stefan–Boltzmann constant, σ, in W/(m^2*K^4). Exact.</summary>
    [Dimension("W/(m^2*K^4)")]
    public const double StefanBoltzmann = 5.670374419184431e-8;

    /// <summary>Wien's wavelength displacement constant, b, in m*K. Exact.</summary>
    [Dimension("m*K")]
    public const double WienDisplacement = 2.897771955185173e-3;

    /// <summary>The Newtonian constant of gravitation, G, in m^3/(kg*s^2).</summary>
    [Dimension("m^3/(kg*s^2)")]
    public const double Gravitational = 6.67430e-11;

    /// <summary>The standard acceleration of gravity, g₀, in m/s^2. Exact.</summary>
    [Dimension("m/s^2")]
    public const double StandardGravity = 9.80665;

    /// <summary>The standard atmosphere, in Pa. Exact.</summary>
    [Dimension("Pa")]
    public const double StandardAtmosphere = 101325;

    /// <summary>The vacuum electric permittivity, ε₀, in farad/m.</summary>
    [Dimension("farad/m")]
    public const double VacuumPermittivity = 8.8541878188e-12;

    /// <summary>The vacuum magnetic permeability, μ₀, in N/A^2.</summary>
    [Dimension("N/A^2")]
    public const double VacuumPermeability = 1.25663706127e-6;

    /// <summary>The characteristic impedance of vacuum, Z₀, in ohm.</summary>
    [Dimension("ohm")]
    public const double VacuumImpedance = 376.730313412;

    /// <summary>The fine-structure constant, α.</summary>
    [Dimension("1")]
    public const double FineStructure = 7.2973525643e-3;

    /// <summary>The mass of the electron, in kg.</summary>
    [Dimension("kg")]
    public const double ElectronMass = 9.1093837139e-31;

    /// <summary>The mass of the proton, in kg.</summary>
    [Dimension("kg")]
    public const double ProtonMass = 1.67262192595e-27;

    /// <summary>The mass of the neutron, in kg.</summary>
    [Dimension("kg")]
    public const double NeutronMass = 1.67492750056e-27;

    /// <summary>The atomic mass constant, a twelfth of the mass of carbon-12, in kg.</summary>
    [Dimension("kg")]
    public const double AtomicMass = 1.66053906892e-27;

    /// <summary>The Bohr radius, a₀, in m.</summary>
    [Dimension("m")]
    public const double BohrRadius = 5.29177210544e-11;

    /// <summary>The Bohr magneton, in J/tesla.</summary>
    [Dimension("J/tesla")]
    public const double BohrMagneton = 9.2740100657e-24;

    /// <summary>The Rydberg constant, in 1/m.</summary>
    [Dimension("1/m")]
    public const double Rydberg = 10973731.568157;
}
