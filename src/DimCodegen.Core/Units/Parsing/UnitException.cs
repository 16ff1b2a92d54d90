namespace DimCodegen.Core.Units.Parsing;

/// <summary>Carries an error out of the parser's recursion.</summary>
internal sealed class UnitException(UnitError error) : FormatException(error.Message)
{
    public UnitException(string message, int position)
        : this(new UnitError(message, position))
    {
    }

    public UnitError Error { get; } = error;
}
