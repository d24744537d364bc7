"""From a stem and tags to forms, by the same advice and sound rules that parsing uses."""
