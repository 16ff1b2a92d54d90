namespace DimCodegen;

/// <summary>The scale on which a group's range is mapped to a dictionary's axis.</summary>
public enum CoordinateKind
{
    /// <summary>The fit chooses.</summary>
    Automatic,

    /// <summary>The group itself.</summary>
    Linear,

    /// <summary>Its logarithm. The group must be positive.</summary>
    Log,
}
