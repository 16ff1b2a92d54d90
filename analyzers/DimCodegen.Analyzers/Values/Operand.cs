namespace DimCodegen.Analyzers.Values;

/// <summary>An expression with its value.</summary>
internal readonly record struct Operand(IOperation Operation, Value Value)
{
    /// <summary>The expression inside any casts, which is where a report belongs.</summary>
    public IOperation Inner => Unwrap(Operation);

    public static IOperation Unwrap(IOperation operation)
    {
        while (operation is IConversionOperation conversion)
            operation = conversion.Operand;
        return operation;
    }
}
