using System.Collections.Immutable;

namespace DimCodegen.Core.Groups;

/// <summary>What is to be modelled, and the choices that the user has made about it.</summary>
/// <param name="Variables">The inputs, followed by the constants.</param>
/// <param name="Target">The quantity to predict.</param>
internal sealed record Problem(ImmutableArray<Variable> Variables, Variable Target)
{
    /// <summary>The user's own groups, which may be fewer than a basis.</summary>
    public ImmutableArray<Group> Groups { get; init; } = ImmutableArray<Group>.Empty;

    /// <summary>The user's own prefactor.</summary>
    public Monomial? Prefactor { get; init; }

    /// <summary>The standard deviation of each observed target, if the rows carry one.</summary>
    public Variable? Uncertainty { get; init; }

    /// <summary>A row is this many inputs, then the target, then its uncertainty if there is one: each in its own unit.</summary>
    public int InputCount => Variables.Count(variable => variable.Constant is null);

    public int RowLength => InputCount + (Uncertainty is null ? 1 : 2);
}
