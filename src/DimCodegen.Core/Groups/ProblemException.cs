namespace DimCodegen.Core.Groups;

/// <summary>What is wrong with a problem.</summary>
internal enum ProblemKind
{
    /// <summary>Too many variables, or two with one name.</summary>
    BadVariables,

    /// <summary>No product of the variables has the target's dimension.</summary>
    UnreachableTarget,

    /// <summary>A declared group has a dimension, repeats a name, or depends on the groups before it.</summary>
    BadGroup,

    /// <summary>The declared prefactor lacks the target's dimension.</summary>
    BadPrefactor,
}

/// <summary>A problem has no Π analysis. The message is written for the user.</summary>
internal sealed class ProblemException(ProblemKind kind, string subject, string message) : Exception(message)
{
    public ProblemKind Kind { get; } = kind;

    /// <summary>The name of the variable or group at fault.</summary>
    public string Subject { get; } = subject;
}
