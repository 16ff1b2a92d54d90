namespace DimCodegen;

/// <summary>How much of the first harmonic's period a group's range covers.</summary>
public enum PeriodKind
{
    /// <summary>The fit chooses.</summary>
    Automatic,

    /// <summary>All of it, so both ends get one value. For angles that go all the way round.</summary>
    Full,

    /// <summary>Half of it, so the ends are independent.</summary>
    Half,
}
