namespace DimCodegen.Tool.Output;

/// <summary>The files that a command is to write. Their paths are checked at once, so that a typing error does not cost a long fit.</summary>
internal sealed class OutputFiles
{
    private readonly List<string> _written = [];

    /// <param name="input">The file that the command reads, which none may replace.</param>
    /// <param name="paths">The files, with null for each that was not asked for.</param>
    public OutputFiles(string input, params string?[] paths)
    {
        var taken = new HashSet<string>(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase) { FullPath(input) };
        foreach (var path in paths.OfType<string>())
        {
            var fullPath = FullPath(path);
            if (Directory.Exists(fullPath))
                throw new IOException($"Cannot write {path}: it is a folder.");
            if (!Directory.Exists(Path.GetDirectoryName(fullPath)))
                throw new IOException($"Cannot write {path}: there is no folder {Path.GetDirectoryName(path)}.");
            if (!taken.Add(fullPath))
                throw new IOException($"Cannot write {path}: the command reads or writes that file already.");
        }
    }

    /// <summary>Held while a file is being written.</summary>
    public static Lock Writing { get; } = new();

    public IReadOnlyList<string> Written => _written;

    public void Write(string? path, Func<string> content)
    {
        if (path is null)
            return;
        var text = content();
        lock (Writing)
            AtomicFile.Write(path, text);
        _written.Add(path);
    }

    private static string FullPath(string path) => string.IsNullOrWhiteSpace(path)
        ? throw new IOException("A file's name is empty.")
        : new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName : Path.GetFullPath(path);
}
