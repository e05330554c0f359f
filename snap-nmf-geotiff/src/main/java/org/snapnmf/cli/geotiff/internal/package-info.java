/** What the GeoTIFF reader is given: files on any storage, and the area to read. Not offered to other programs. */
package org.snapnmf.cli.geotiff.internal;
