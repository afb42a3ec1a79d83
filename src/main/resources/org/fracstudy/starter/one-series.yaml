  exhibits: {descriptive: &plain {hide: [Series]}, adf: *plain, elw: *plain, persistence: *plain}
