package credal.schemas.internal.registry;

/** What the registry calls one of our schemas. Older registries have no GUIDs. */
public record Registration(SchemaId forPrefix, SchemaId forHeader) {}
