using DimCodegen.Analyzers.Values;

namespace DimCodegen.Analyzers.Flow;

/// <summary>The value of a variable after one write, or where paths meet.</summary>
internal sealed class Cell
{
    /// <summary>Null until some write has reached it.</summary>
    public Value? Value { get; set; }

    /// <summary>The last pass that read it.</summary>
    public int ReadInPass { get; set; }

    /// <summary>The cells that its value flows into.</summary>
    public List<Cell>? Successors { get; private set; }

    public void FlowsTo(Cell successor) => (Successors ??= []).Add(successor);
}
