/** Where the GeoTIFF reader gets its bytes: a local disk, or a cluster's file system. Not offered to other programs. */
package org.snapnmf.cli.geotiff.internal;
