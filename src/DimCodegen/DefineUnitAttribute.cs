namespace DimCodegen;

/// <summary>Defines a unit for the unit strings of this assembly and of those that reference it.</summary>
/// <example><c>[assembly: DefineUnit("USD")]</c> and <c>[assembly: DefineUnit("cent", 0.01, "USD")]</c></example>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class DefineUnitAttribute : Attribute
{
    /// <summary>Defines a new base dimension, which converts to no other.</summary>
    /// <param name="symbol">The case-sensitive symbol of its unit.</param>
    public DefineUnitAttribute(string symbol) => Symbol = symbol;

    /// <summary>Defines a multiple of another unit.</summary>
    /// <param name="symbol">The case-sensitive symbol.</param>
    /// <param name="factor">How many of <paramref name="unit"/> make one of the new unit.</param>
    /// <param name="unit">A unit string.</param>
    public DefineUnitAttribute(string symbol, double factor, string unit)
    {
        Symbol = symbol;
        Factor = factor;
        Unit = unit;
    }

    /// <summary>The symbol that unit strings use.</summary>
    public string Symbol { get; }

    /// <summary>How many of <see cref="Unit"/> make one of the new unit.</summary>
    public double Factor { get; } = 1;

    /// <summary>The unit that it is a multiple of, or null for a base dimension.</summary>
    public string? Unit { get; }

    /// <summary>Whether the symbol takes SI prefixes, as in <c>kUSD</c>.</summary>
    public bool Prefixes { get; set; }
}
