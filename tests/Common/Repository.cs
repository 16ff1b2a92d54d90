namespace DimCodegen.Testing;

/// <summary>Finds files of the checkout, and the public data sets that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The path of a file in <c>../shared/data</c>. Skips the calling test when it is not there.</summary>
    public static string Data(string relativePath)
    {
        var path = Path.GetFullPath(Path.Combine(Root, "..", "shared", "data", relativePath));
        Skip.IfNot(File.Exists(path), $"The data set {relativePath} is not beside the checkout.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "DimCodegen.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return folder.FullName;
    }
}
