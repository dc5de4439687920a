/** The Melbourne files of the EUA data set: where they lie in its repository, and their checksums. */
export const EUA_FILES = {
  sites: {
    folder: 'edge-servers',
    name: 'site-optus-melbCBD.csv',
    sha256: 'c1031a8ff0f110e179beeabfaea53d42c15f30b0daf6c6522e8f17789c3979fb',
    credit: 'Sites: Melbourne CBD, EUA data set (Lai et al. 2018; © Swin Edge, from the ACMA licence register).',
  },
  users: {
    folder: 'users',
    name: 'users-melbcbd-generated.csv',
    sha256: '4ab470ecc719b410f7505ca1362c2a32317c0f0a4c429b349ea34aaa7c2c03f0',
    credit: 'Users: synthetic positions of the EUA data set.',
  },
} as const;
