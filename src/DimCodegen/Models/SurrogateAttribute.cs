namespace DimCodegen;

/// <summary>
/// Has the generator write the body of a static partial method from a model file. Parameters are matched to the model's inputs by name,
/// and converted from the units in their <see cref="DimensionAttribute"/>.
/// </summary>
/// <param name="path">The name of a <c>*.dimmodel.json</c> file in the project, with as much of its folder as makes it unique.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class SurrogateAttribute(string path) : Attribute
{
    /// <summary>The model file, as written.</summary>
    public string Path { get; } = path;
}
