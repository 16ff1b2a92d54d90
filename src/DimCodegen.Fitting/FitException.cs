namespace DimCodegen.Fitting;

/// <summary>A table, a model file or a fit's options cannot be used. The message names the cause and the place, and is fit to show.</summary>
public sealed class FitException : Exception
{
    internal FitException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
