namespace DimCodegen;

/// <summary>
/// Has the generator write the body of a static partial method from a model file. Parameters are matched to the model's inputs by name,
/// and converted from the units in their <see cref="DimensionAttribute"/>. What has none is in the model's own unit.
/// </summary>
/// <remarks>
/// A method that returns a number predicts, and its <c>out</c> parameters such as <c>bySpeed</c> receive derivatives. One that returns <c>bool</c>
/// tells whether the inputs lie in the fitted region. One that takes spans writes the predictions to the last.
/// </remarks>
/// <param name="path">The name of a <c>*.dimmodel.json</c> file in the project, with as much of its folder as makes it unique.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class SurrogateAttribute(string path) : Attribute
{
    /// <summary>The model file, as written.</summary>
    public string Path { get; } = path;
}
