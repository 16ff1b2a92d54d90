namespace DimCodegen.Analyzers.Flow;

/// <summary>How the reads of a variable find their writes, from the cheapest way to the dearest.</summary>
internal enum Tracking
{
    /// <summary>The writes lie on one straight line, so the last one in the source holds.</summary>
    InOrder,

    /// <summary>Any write may hold: the variable only accumulates, or a lambda writes it.</summary>
    Merged,

    /// <summary>The control-flow graph decides, unless all writes turn out to agree.</summary>
    Graph,

    /// <summary>A reference or pointer to it exists, so nothing is known.</summary>
    Aliased,
}

/// <summary>A local, or a parameter without a tag.</summary>
internal sealed class Variable
{
    public Tracking Tracking { get; set; }

    /// <summary>What its declaration gives it; when tracked in order, its latest value.</summary>
    public Cell Declared { get; } = new();

    /// <summary>All its writes joined, unless it is tracked in order.</summary>
    public Cell? AnyWrite { get; set; }

    /// <summary>What has been stored in its elements or components.</summary>
    public Cell Contents { get; } = new();
}
