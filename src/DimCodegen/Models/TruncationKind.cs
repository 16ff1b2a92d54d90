namespace DimCodegen;

/// <summary>Which products of the axes' functions a dictionary keeps.</summary>
public enum TruncationKind
{
    /// <summary>The fit chooses. With a given order, this is <see cref="Box"/>.</summary>
    Automatic,

    /// <summary>Every product, up to each axis's order.</summary>
    Box,

    /// <summary>The products whose degrees add up to at most the order.</summary>
    Total,
}
