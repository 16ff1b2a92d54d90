namespace DimCodegen.Core.Units;

/// <summary>Where a unit string stands, which settles the spellings that have two meanings.</summary>
internal enum UnitContext
{
    /// <summary>An attribute. <c>L</c> and <c>T</c> alone are length and time; quantities' names and unit variables are allowed.</summary>
    Code,

    /// <summary>A header or a flag. <c>L</c> and <c>T</c> are litre and tesla; <c>C</c> and <c>F</c> may be temperatures.</summary>
    Table,
}
