"""Turn the names in a parsed formula into references to a pack's inputs and rules."""

from collections.abc import Iterable, Iterator, Sequence

from nbcloads.formula.functions import FUNCTIONS
from nbcloads.formula.printing import to_text
from nbcloads.formula.tree import LITERALS, Tree, walk
from nbcloads.packs.namespace import Namespace
from nbcloads.support.errors import Error, did_you_mean
from nbcloads.support.names import child, is_placeholder, parent, placeholders, prefixes

Scope = tuple[str, tuple[Tree, ...]]  # a prefix, and an index for each of its placeholders
_FORMS = {"if": 3, "known": 1, "given": 1, "typed": 2, "previous": 2, "next": 2, "position": 0, "integral": 4}


class UnknownNameError(Error):
    pass


def _enclosing(prefix: str, indices: Sequence[Tree]) -> list[Scope]:
    return [(outer, tuple(indices[: len(placeholders(outer))])) for outer in [*reversed(prefixes(prefix)), ""]]


class Resolver:
    """Resolves formulas written at `prefix`, for the rule `owner` if there is one."""

    def __init__(self, names: Namespace, prefix: str, owner: str = "", variables: Iterable[str] = ()) -> None:
        self.names = names
        self.owner = owner
        own = placeholders(prefix)
        self.variables = {name: name for name in (*own, *variables)}
        self.scopes = _enclosing(prefix, [("var", name) for name in own])
        self.item_scopes: list[Scope] = []  # of the enclosing `over`s, innermost first
        self.in_neighbour = False

    def resolve(self, tree: Tree) -> Tree:
        match tree:
            case (tag, *_) if tag in LITERALS:
                return tree
            case ("path", (str(name),), None, _) if name in self.variables:
                return ("var", self.variables[name])
            case ("path", (str(name),), tuple(arguments), ()) if name in FUNCTIONS or name in _FORMS:
                return self.function(name, arguments)
            case ("path", *_):
                return self.reference(tree)
            case ("each", function, body, path, where, fallback):
                return self.aggregate(function, body, path, where, fallback)
            case ("bin" | "cmp" as tag, operator, left, right):
                return (tag, operator, self.resolve(left), self.resolve(right))
            case ("in", subject, options):
                return ("in", self.resolve(subject), self.each(options))
            case ("template", parts):
                return ("template", self.each(parts))
        return (tree[0], *self.each(tree[1:]))

    def each(self, trees: Sequence[Tree]) -> tuple[Tree, ...]:
        return tuple(self.resolve(tree) for tree in trees)

    def function(self, name: str, arguments: Sequence[Tree]) -> Tree:
        fewest, most = FUNCTIONS[name][1:] if name in FUNCTIONS else (_FORMS[name], _FORMS[name])
        if len(arguments) < fewest or (most is not None and len(arguments) > most):
            raise Error(f"{name}() takes {fewest}{'' if most else ' or more'} arguments, not {len(arguments)}.")
        if name in FUNCTIONS:
            return ("call", name, self.each(arguments))
        if name == "given":
            return self.presence(arguments[0])
        if name == "integral":
            return self.integral(*arguments)
        if name in ("previous", "next", "position"):
            return self.neighbour(name, arguments)
        resolved = self.each(arguments)
        if name == "typed" and (resolved[0][0] != "ref" or self.names.kinds[resolved[0][1]] != "input"):
            raise Error("typed() takes the name of an input, then a fallback.")
        return (name, *resolved)

    def presence(self, path: Tree) -> Tree:
        if path[0] != "path" or path[2] is not None:
            raise Error("given() takes the name of an input, a prefix or a group.")
        pattern, indices = self.find(path, "name", skip_owner=False)
        return ("given", pattern, indices, to_text(path))

    def integral(self, body: Tree, variable: Tree, low: Tree, high: Tree) -> Tree:
        if variable[0] != "path" or len(variable[1]) != 1 or variable[2] is not None:
            raise Error("Write integral(formula, variable, from, to).")
        name = variable[1][0]
        outer = self.variables
        self.variables = {**outer, name: f"{name}#{len(outer)}"}
        own = self.variables[name]
        resolved = self.resolve(body)
        self.variables = outer
        if any(node[0] == "ref" and ("var", own) in walk(node) for node in walk(resolved)):
            raise Error(f"The variable {name} of an integral cannot be passed to a rule. Write the formula out.")
        return ("integral", resolved, own, self.resolve(low), self.resolve(high))

    def neighbour(self, name: str, arguments: Sequence[Tree]) -> Tree:
        for pattern, indices in (*self.item_scopes, *self.scopes):
            if is_placeholder(pattern.rpartition(".")[2]):
                group = (pattern, indices[:-1], indices[-1][1], parent(pattern))
                break
        else:
            raise Error(f"{name}() works only in a repeated group.")
        if name == "position":
            return ("position", group)
        outer, self.in_neighbour = self.in_neighbour, True
        body = self.resolve(arguments[0])
        self.in_neighbour = outer
        return ("neighbour", 1 if name == "next" else -1, body, self.resolve(arguments[1]), group)

    def group(self, path: Tree) -> Tree:
        prefix, indices = self.find(path, "group")
        pattern = self.names.repeated[prefix]
        return (pattern, indices, f"{placeholders(pattern)[-1]}#{len(self.item_scopes)}", to_text(path))

    def aggregate(self, function: str, body: Tree, path: Tree, where: Tree | None, fallback: Tree | None) -> Tree:
        group = pattern, indices, variable, _ = self.group(path)
        outer = self.variables, self.item_scopes
        self.variables = {**self.variables, placeholders(pattern)[-1]: variable}
        self.item_scopes = [(pattern, (*indices, ("var", variable))), *self.item_scopes]
        inside = self.resolve(body), where and self.resolve(where)
        self.variables, self.item_scopes = outer
        return ("over", function, inside[0], group, inside[1], fallback and self.resolve(fallback))

    def reference(self, path: Tree) -> Tree:
        _, segments, arguments, keywords = path
        written = to_text(("path", segments, None, ()))
        if segments[0] == "this" and len(segments) == 2 and segments[1] in placeholders(self.scopes[0][0]):
            return ("var", segments[1])
        pattern, indices = self.find(path, "value")
        wanted, given = self.names.arity.get(pattern, 0), len(arguments or ())
        if wanted != given:
            raise Error(f"{written} takes {wanted or 'no'} argument{'' if wanted == 1 else 's'}, not {given}.")
        bindings = []
        for name, value in keywords:
            target, target_indices = self.find(name, "value", _enclosing(parent(pattern), indices), other_than=pattern)
            if self.names.arity.get(target):
                raise Error(f"{to_text(name)} has parameters, so it cannot be given a value.")
            bindings.append((target, target_indices, self.resolve(value), to_text(name)))
        return ("ref", pattern, indices, self.each(arguments or ()), tuple(bindings), written)

    def find(
        self, path: Tree, wanted: str, scopes: Sequence[Scope] = (), skip_owner: bool = True, other_than: str = ""
    ) -> Scope:
        segments = path[1]
        if segments[0] == "this" and len(segments) > 1:
            segments, scopes = segments[1:], self.scopes
        ancestors = [scope for prefix, indices in self.item_scopes for scope in _enclosing(parent(prefix), indices)]
        scopes = scopes or (*self.item_scopes, *self.scopes, *ancestors)
        itself = None
        for scope in scopes:
            found = self.descend(scope, segments)
            if not found or not self.is_wanted(found[0], wanted) or found[0] == other_than:
                continue
            if skip_owner and not self.in_neighbour and found == (self.owner, self.scopes[0][1]):
                itself = found
                continue
            return found
        if itself:
            return itself  # left for the cycle check to report
        written = to_text(("path", segments, None, ()))
        options = [*self.visible(scopes, wanted), *self.variables, *(FUNCTIONS if path[2] is not None else ())]
        sort = "repeated group" if wanted == "group" else "function or rule" if path[2] is not None else "name"
        raise UnknownNameError(f"Unknown {sort} {written}.{did_you_mean(written, options)}")

    def is_wanted(self, pattern: str, wanted: str) -> bool:
        if wanted == "value":
            return self.names.has_value(pattern)
        return pattern in self.names.repeated if wanted == "group" else True

    def descend(self, scope: Scope, segments: Sequence[str | Tree]) -> Scope | None:
        pattern, indices = scope
        for position, segment in enumerate(segments):
            if isinstance(segment, str) and self.names.has(pattern, segment):
                pattern = child(pattern, segment)
                continue
            pattern = self.names.repeated.get(pattern, "")
            if not pattern:
                return None
            if isinstance(segment, str):
                declared = self.names.declared_items.get(pattern)
                if segment not in (declared or ()) and (declared is not None or position == 0):
                    return None
            indices = (*indices, ("text", segment) if isinstance(segment, str) else self.resolve(segment))
        return pattern, indices

    def visible(self, scopes: Sequence[Scope], wanted: str) -> Iterator[str]:
        for pattern in self.names.repeated if wanted == "group" else filter(self.names.has_value, self.names.kinds):
            for prefix, _ in scopes:
                if not prefix or pattern.startswith(prefix + "."):
                    rest = pattern[len(prefix) :].lstrip(".")
                    if "<" not in rest:
                        yield rest
