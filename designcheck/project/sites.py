"""A project's sites: each one's own keys over those that they share."""

from collections.abc import Iterator, Sequence

from designcheck.project.merging import as_keys, laid_over
from designcheck.reading.nodes import Map, Node, Pair, fold_key
from designcheck.reading.specs import Schema, Spec
from designcheck.records.record import PartSpec
from designcheck.sea.site import Site


class SiteSpec(Spec):
    """A whole site. In a file its keys may be spread over `site` and `sites`, so an editor requires none."""

    def read(self, node: Node) -> Site:
        found: Site = PartSpec(Site).read(node)
        return found

    def schema(self) -> Schema:
        return _optional(PartSpec(Site).schema())

    def example(self) -> str:
        return PartSpec(Site).example()


def _optional(schema: Schema) -> Schema:
    inner = {key: _optional(each) for key, each in schema.get("properties", {}).items()}
    return schema | {"required": [], "properties": inner} if inner else schema


def with_whole_sites(tree: Map) -> Map:
    """The tree with every site written out, and the project's service life in each. With `sites` it has no `site`."""
    shared, sites = tree.get("site"), tree.get("sites")
    life = tuple(pair for pair in tree.pairs if fold_key(pair.key) == "service_life")[:1]
    if life and (shared or sites):
        lasting = Map(life, life[0].place)
        shared = laid_over(shared, lasting) if shared else lasting
    if not isinstance(sites, Map) or not isinstance(as_keys(shared) if shared else sites, Map):
        return _with(tree, "site", shared) if shared else tree
    whole = tuple(Pair(pair.key, pair.place, laid_over(_or_empty(pair.node), shared)) for pair in sites.pairs)
    return _with(tree.without("site"), "sites", Map(whole, sites.place))


def own_keys(tree: Map, name: str) -> Node | None:
    """What a site has of its own, in a tree as it was typed."""
    sites = tree.get("sites")
    return (
        next((pair.node for pair in sites.pairs if pair.key.strip() == name), None) if isinstance(sites, Map) else None
    )


def is_overruled(tree: Map, path: Sequence[str]) -> bool:
    """Whether every site has its own value at this path under `site`."""
    sites = tree.get("sites")
    return isinstance(sites, Map) and all(has_keys(pair.node, path) for pair in sites.pairs)


def overruled(tree: Map) -> Iterator[tuple[str, ...]]:
    """The paths under `site` that the project's own file types, and no site takes."""
    return (path for path in _shared_paths(tree) if is_overruled(tree, path))


def overruled_from_elsewhere(tree: Map) -> Iterator[tuple[tuple[str, ...], str]]:
    """Each path that the project's own file shares, with each site that keeps an included file's value there."""
    sites = tree.get("sites")
    for path in _shared_paths(tree):
        for pair in sites.pairs if isinstance(sites, Map) and not is_overruled(tree, path) else ():
            node: Node | None = pair.node
            for key in path:
                node = node.get(key) if isinstance(node, Map) else node
            if node and has_keys(pair.node, path) and node.place.file != tree.place.file:
                yield path, pair.key


def _shared_paths(tree: Map) -> Iterator[tuple[str, ...]]:
    def leaves(node: Node, path: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
        if isinstance(node, Map):
            yield from (each for pair in node.pairs for each in leaves(pair.node, (*path, pair.key)))
        elif path and node.place.file == tree.place.file:
            yield path

    shared = tree.get("site")
    return leaves(shared, ()) if shared else iter(())


def has_keys(node: Node | None, path: Sequence[str]) -> bool:
    """Whether a value is at this path, or in a list on the way to it."""
    if node is None or getattr(node, "value", "") is None:
        return False
    keys = as_keys(node)
    return has_keys(keys.get(path[0]), path[1:]) if path and isinstance(keys, Map) else True


def _or_empty(node: Node) -> Node:
    """A site with only its name has just what the sites share."""
    return Map((), node.place) if getattr(node, "value", "") is None else node


def _with(tree: Map, key: str, node: Node) -> Map:
    pairs = (Pair(pair.key, pair.place, node) if fold_key(pair.key) == key else pair for pair in tree.pairs)
    return Map(tuple(pairs), tree.place)
