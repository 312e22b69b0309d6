# Folders, paths and environment variables. An `Err` names the path and the cause. A browser has none of these: there,
# only `join`, `basename` and `dirname` work, and the others give that reason in their `Err` or in a panic.

extern def _variable(
    name: String,
) -> Maybe[String] from "../runtime/host/folders.ts" as environmentVariable
extern def _current() -> String from "../runtime/host/folders.ts" as currentFolder
extern def _names(
    path: String,
) -> Result[List[String], String] from "../runtime/host/folders.ts" as namesInFolder
extern def _make(
    path: String,
    may_exist: Boolean,
) -> Result[Unit, String] from "../runtime/host/folders.ts" as makeFolders
extern def _remove(
    path: String,
) -> Result[Unit, String] from "../runtime/host/folders.ts" as removeFile
extern def _rename(
    src: String,
    dst: String,
) -> Result[Unit, String] from "../runtime/host/folders.ts" as renamePath
extern def _is_folder(path: String) -> Boolean from "../runtime/host/folders.ts" as isFolder
extern def _is_link(
    path: String,
) -> Result[Boolean, String] from "../runtime/host/folders.ts" as isLink
extern def _is_on_windows() -> Boolean from "../runtime/host/folders.ts" as isOnWindows

# The value of an environment variable, or `Nothing` if it is not set.
def getenv(key: String) -> Maybe[String]:
    _variable(key)
end

# The value of an environment variable, or `default` if it is not set.
def getenv(key: String, default: String) -> String:
    _variable(key).unwrap_or(default)
end

# The full path of the folder from which relative paths start.
def getcwd() -> String:
    _current()
end

# The names of the files and folders in a folder, sorted.
def listdir(path: String = ".") -> Result[List[String], String]:
    Ok(sorted(_names(path)?))
end

# The paths of all files in a folder and below it, sorted. Each begins with `top`. Links to folders are not followed.
def walk(top: String) -> Result[List[String], String]:
    val files = []
    val folders = [top]
    for folder in folders:
        for name in _names(folder)?:
            val path = join(folder, name)
            val is_link = _is_link(path)?
            if not is_dir(path):
                files.append(path)
            elif not is_link:
                folders.append(path)
            end
        end
    end
    Ok(sorted(files))
end

# Makes a folder, and those above it that are missing. It is an error if the folder exists, unless `exist_ok` is set.
def makedirs(name: String, exist_ok: Boolean = False) -> Result[Unit, String]:
    _make(name, exist_ok)
end

# Deletes a file or a link, but not a folder.
def remove(path: String) -> Result[Unit, String]:
    _remove(path)
end

# Moves a file or a folder. A file that is at `dst` already is replaced.
def rename(src: String, dst: String) -> Result[Unit, String]:
    _rename(src, dst)
end

# Whether there is a folder at the path, or a link to one.
def is_dir(path: String) -> Boolean:
    _is_folder(path)
end

# The parts with `/` between them. A part that is an absolute path discards those before it.
def join(path: String, *paths: String) -> String:
    var whole = path
    for part in paths:
        if whole == "" or _is_absolute(part):
            whole = part
        elif _is_separator(whole[-1]):
            whole += part
        else:
            whole += "/" + part
        end
    end
    whole
end

# What follows the last `/`: `"c.txt"` for `"a/b/c.txt"`, and `""` for `"a/b/"`.
def basename(path: String) -> String:
    path[_start_of_name(path):]
end

# What comes before the last `/`: `"a/b"` for `"a/b/c.txt"`, and `""` for `"c.txt"`.
def dirname(path: String) -> String:
    val head = path[:_start_of_name(path)]
    var stop = len(head)
    while stop > 0 and _is_separator(head[stop - 1]):
        stop -= 1
    end
    # A root keeps its separator.
    if stop == 0 or _is_drive(head[:stop]):
        head
    else:
        head[:stop]
    end
end

def _start_of_name(path: String) -> Int:
    var start = len(path)
    while start > 0 and not _is_separator(path[start - 1]):
        start -= 1
    end
    start
end

def _is_separator(character: String) -> Boolean:
    character == "/" or (character == "\\" and _is_on_windows())
end

def _is_drive(text: String) -> Boolean:
    _is_on_windows() and text[1:] == ":"
end

def _is_absolute(path: String) -> Boolean:
    _is_separator(path[:1]) or _is_drive(path[:2])
end
