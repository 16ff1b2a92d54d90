namespace DimCodegen.Core.Units.Catalogue;

/// <summary>The SI and the units used beside it. Measured sizes are from CODATA 2022.</summary>
internal static class MetricUnits
{
    public static IReadOnlyList<UnitEntry> All { get; } =
    [
        // Base units
        Prefixed("m", "metre,meter", 1, "=m"),
        Prefixed("g", "gram,gramme", 1e-3, "=kg"),
        Prefixed("s", "second,sec", 1, "=s"),
        Prefixed("A,Arms", "ampere,amp", 1, "=A"),
        Prefixed("K,°K", "kelvin,deg k,degree k,degree kelvin", 1, "=K"),
        Prefixed("mol", "mole", 1, "=mol"),
        Prefixed("cd", "candela", 1, "=cd"),

        // Derived units
        Prefixed("N", "newton", 1, "kg m/s2"),
        Prefixed("Pa", "pascal", 1, "N/m2"),
        Prefixed("J", "joule", 1, "N m"),
        Prefixed("W,Wp,Wth", "watt", 1, "J/s"),
        Prefixed("C", "coulomb", 1, "A s"),
        Prefixed("V,Vrms,Vdc,Vac,VDC,VAC", "volt", 1, "W/A"),
        Prefixed("F", "farad", 1, "A s/V"),
        Prefixed("Ω", "ohm", 1, "V/A"),
        Prefixed("S", "siemens,mho", 1, "A/V"),
        Prefixed("Wb", "weber", 1, "V s"),
        Prefixed("T", "tesla", 1, "Wb/m2"),
        Prefixed("H", "henry,henries", 1, "Wb/A"),
        Prefixed("lm", "lumen", 1, "cd"),
        Prefixed("lx", "lux", 1, "cd/m2"),
        Prefixed("Bq", "becquerel", 1, "1/s"),
        Prefixed("Gy", "gray", 1, "J/kg"),
        Prefixed("Sv", "sievert", 1, "J/kg"),
        Prefixed("kat", "katal", 1, "mol/s"),

        // Angles and turns
        new("rad", "radian,rad", 1, "1") { Angles = 1, SmallestPrefix = 0 },
        new("deg,°", "degree,deg", Math.PI / 180, "rad"),
        new("arcmin,′", "arcminute,arc minute", 1.0 / 60, "deg"),
        Prefixed("arcsec,″", "arcsecond,arc second", 1.0 / 3600, "deg"),
        new("mas", "", 1e-3, "arcsec"),
        new("mdeg", "millidegree", 1e-3, "deg"),
        new("gon", "gradian,grad", Math.PI / 200, "rad"),
        Prefixed("sr", "steradian", 1, "1"),
        new("rev", "revolution,turn,cycle,rev", 1, "1") { Turns = 1 },
        Prefixed("Hz", "hertz", 1, "rev/s"),
        new("rtHz", "", 1, "Hz^(1/2)"),
        Prefixed("rpm", "rpm", 1, "rev/min"),
        new("rps", "", 1, "rev/s"),
        new("dps", "", 1, "deg/s"),
        new("bpm", "bpm", 1, "1/min"),

        // Temperatures
        new("degC,°C,℃,oC,C°", "celsius,centigrade,deg c,° c,degree c,degree celsius,deg celsius,degree centigrade", 1, "K") { Offset = 273.15 },
        new("mdegC,m°C", "millidegree celsius", 1e-3, "K") { Offset = 273.15 },
        new("delta_degC,Δ°C,ΔK", "delta celsius,delta degc,delta k,delta kelvin", 1, "K") { IsInterval = true },

        // Ratios. A level in decibels is taken as the pure number that it is; nothing converts it to a ratio.
        new("", "dimensionless,unitless,ratio,fraction,count", 1, "1"),
        new("#", "", 1, "1"),
        new("dB,dBA,dBc,dBi,dBm,dBFS", "decibel", 1, "1"),
        new("%,%RH,wt%,vol%,mol%,at%", "percent,pct", 1e-2, "1"),
        new("‰", "permille", 1e-3, "1"),
        new("ppm,ppmv,ppmw", "ppm", 1e-6, "1"),
        new("ppb,ppbv", "ppb", 1e-9, "1"),
        Prefixed("ε", "strain", 1, "1"),

        // Time
        new("min", "minute,min", 60, "s"),
        new("h", "hour,hr", 3600, "s"),
        new("d", "day", 86400, "s"),
        new("wk", "week", 7, "d"),
        new("", "fortnight", 14, "d"),
        new("", "month", 365.25 / 12, "d"),
        new("yr", "year,yr,annum,julian year", 365.25, "d") { SmallestPrefix = 1e3 },
        new("", "century,centuries", 100, "yr"),

        // Length, area and volume
        new("Å", "angstrom,ångström", 1e-10, "m"),
        new("", "micron", 1e-6, "m"),
        new("au,AU", "astronomical unit", 149597870700, "m"),
        new("pc", "parsec", 648000 / Math.PI, "au") { SmallestPrefix = 1e3 },
        new("ly", "light year", 299792458, "m yr/s") { SmallestPrefix = 1e3 },
        new("sqm", "", 1, "m2"),
        new("ha", "hectare", 1e4, "m2"),
        Prefixed("barn", "barn", 1e-28, "m2"),
        Prefixed("L,l,ℓ", "litre,liter", 1e-3, "m3"),
        new("cc", "", 1, "cm3"),

        // Mechanics
        new("t", "tonne,metric ton", 1000, "kg") { SmallestPrefix = 1e3 },
        new("mcg", "", 1e-6, "g"),
        Prefixed("Da", "dalton,amu", 1.66053906892e-27, "kg"),
        new("u", "", 1, "Da"),
        new("kph,kmh,kmph", "kph", 1, "km/h"),
        new("mps", "", 1, "m/s"),
        new("g0,gn,g_0,g_n", "standard gravity,gee", 9.80665, "m/s2"),
        Prefixed("Gal", "galileo", 1, "cm/s2"),
        new("kgf,kp", "kilogram force,kilopond", 1, "kg g0"),
        new("gf", "gram force", 1, "g g0"),
        new("tf", "tonne force", 1, "t g0"),
        new("dyn", "dyne", 1e-5, "N"),
        Prefixed("bar,bara", "bar", 1e5, "Pa"),
        new("atm", "atmosphere,atm", 101325, "Pa"),
        Prefixed("Torr", "torr", 1.0 / 760, "atm"),
        new("mmHg", "mm hg,millimetre of mercury,millimeter of mercury", 133.322387415, "Pa"),
        new("cmHg", "cm hg", 10, "mmHg"),
        new("mmH2O,mmWC,mmWG", "mm h2o", 9.80665, "Pa"),
        new("cmH2O", "cm h2o", 10, "mmH2O"),
        new("mH2O,mWC", "m h2o", 1000, "mmH2O"),
        Prefixed("P", "poise", 0.1, "Pa s"),
        Prefixed("St", "stokes", 1, "cm2/s"),
        new("mD", "", 1e-3, "darcy"),
        Prefixed("", "darcy", 1, "cP cm2/(s atm)"),
        new("lpm", "lpm", 1, "litre/min"),

        // Energy and power
        Prefixed("eV", "electronvolt,electron volt", 1.602176634e-19, "J"),
        Prefixed("cal", "calorie", 4.184, "J"),
        new("erg", "erg", 1e-7, "J"),
        new("PS", "metric horsepower", 75, "kgf m/s"),
        new("", "hartree", 4.359744722206e-18, "J"),

        // Electricity, chemistry and radiation
        Prefixed("G", "gauss", 1e-4, "tesla"),
        Prefixed("Oe", "oersted", 250 / Math.PI, "A/m"),
        new("Mx", "maxwell", 1e-8, "Wb"),
        new("", "debye", 1e-21 / 299792458, "coulomb m"),
        Prefixed("M", "molar", 1, "mol/litre"),
        Prefixed("", "molal", 1, "mol/kg"),
        Prefixed("Jy", "jansky", 1e-26, "W/(m2 Hz)"),
        Prefixed("Ci", "curie", 3.7e10, "Bq"),
        Prefixed("rem", "", 0.01, "Sv"),
        new("", "nit", 1, "cd/m2"),

        // Products that take an exponent as a whole, as in g kWh-1
        Prefixed("Wh", "watthour", 1, "W h"),
        Prefixed("Ah", "amphour", 1, "A h"),
        Prefixed("VA,var,VAr,VAR", "", 1, "V A"),
        Prefixed("VAh,varh,VArh,VARh", "", 1, "V A h"),

        // Information
        new("bit", "bit", 1, "=bit") { SmallestPrefix = 1e3 },
        new("B", "byte", 8, "bit") { SmallestPrefix = 1e3 },
        new("KiB", "kibibyte", 1024, "B"),
        new("MiB", "mebibyte", 1024, "KiB"),
        new("GiB", "gibibyte", 1024, "MiB"),
        new("TiB", "tebibyte", 1024, "GiB"),
        new("Bd", "baud", 1, "1/s") { SmallestPrefix = 1e3 },
        new("bps", "", 1, "bit/s") { SmallestPrefix = 1e3 },
    ];

    private static UnitEntry Prefixed(string symbols, string names, double factor, string definition) =>
        new(symbols, names, factor, definition) { SmallestPrefix = 0 };
}
