namespace DimCodegen.Analyzers.Values;

/// <summary>Where a value came from, which decides how sure the checker may be of it.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>A user's tag went into it, and not only library knowledge.</summary>
    Tagged = 1,

    /// <summary>It has a factor that may hide a unit, such as an untagged constant. Where dimensions disagree, it is unknown.</summary>
    Loose = 2,

    /// <summary>It has been through a local, so its factors may belong to separate steps.</summary>
    Stored = 4,

    /// <summary>It has a count as a factor, which may count bytes, pixels or another of the user's bases.</summary>
    Counted = 8,

    /// <summary>A term of unknown unit was assumed to agree with it.</summary>
    PartlyUnknown = 16,

    /// <summary>A temperature that may be a difference, and so fits any zero.</summary>
    MayBeInterval = 32,

    /// <summary>A temperature whose zero the code has moved on purpose.</summary>
    Shifted = 64,

    /// <summary>A tagged constant, which as a temperature may be the offset between two scales.</summary>
    Constant = 128,

    /// <summary>The traits that every result takes from its operands.</summary>
    Inherited = Tagged | Loose | Stored | Counted | PartlyUnknown,
}
